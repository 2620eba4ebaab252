import {json} from './json.js'
import {machine, whitespace} from './scanner.js'
import {bash} from './shell.js'

export const docker = machine({
  root: [
    whitespace,
    [/#.*/y, 'c'],
    [/(FROM)([ \t]+)(\S*)(?:([ \t]+)(AS)([ \t]+)(\S+))?/iy, ['k', 'w', 's', 'w', 'k', 'w', 's']],
    [/(EXPOSE|MAINTAINER|STOPSIGNAL|USER|WORKDIR)\b([ \t]*)(.*)/iy, ['k', 'w', 's']],
    [/(HEALTHCHECK)((?: +--\S+)*)/iy, ['k', bash]],
    [/ONBUILD\b/iy, 'k'],
    [/(CMD|ENTRYPOINT|SHELL|VOLUME)([ \t]+)(\[[^\]]*\]?)/iy, ['k', 'w', json]],
    [/(?:ADD|ARG|CMD|COPY|ENTRYPOINT|ENV|LABEL|RUN|VOLUME)\b/iy, 'k'],
    [/(?:\\\n|[^\n])+/y, bash]
  ]
})
