/** Written by fonts.ts. */
declare module 'subset-fonts/preloads.js' {
  const addresses: string[];
  export default addresses;
}
