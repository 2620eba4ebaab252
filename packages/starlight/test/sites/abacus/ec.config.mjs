// With this file, Expressive Code itself makes the blocks.
export default {}
