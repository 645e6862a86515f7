/** Written by fonts.ts. */
declare module 'subset-fonts/preloads.js' {
  const addresses: { text: string[]; maths: string[] };
  export default addresses;
}
