// Say how long ago each date was. Without this script, a reader sees the day.
const secondsIn = {
  year: 31_557_600,
  month: 2_629_800,
  week: 604_800,
  day: 86_400,
  hour: 3600,
  minute: 60
}
const format = new Intl.RelativeTimeFormat(document.documentElement.lang || undefined)

for (const node of document.querySelectorAll<HTMLElement>('.timeago[datetime]')) {
  const seconds = (Date.now() - Date.parse(node.getAttribute('datetime') ?? '')) / 1000
  if (Number.isNaN(seconds)) continue
  const [unit, size] = Object.entries(secondsIn).find(([, size]) => seconds >= size) ?? [
    'second',
    1
  ]
  node.title = node.textContent ?? ''
  node.textContent = format.format(-Math.floor(seconds / size), unit as Intl.RelativeTimeFormatUnit)
}

export {}
