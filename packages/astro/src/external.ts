/**
 * Have Node load our packages where `content.config.js` imports them. Vite would run a second
 * copy of each package that is linked or names Astro as a peer, and cannot run CommonJS.
 */
export const externalPlugin = {
  name: 'pymd-external',
  configEnvironment: (name: string) =>
    name === 'astro' ? {resolve: {external: ['@pymd/astro', '@pymd/starlight']}} : undefined
}
