// This has no plugin: it stands for the dialect's `smartEmphasis: false`.
export const schema = {}
