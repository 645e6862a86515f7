interface Transform {
  name: string;
  enforce: 'pre';
  transform(css: string, id: string): string | undefined;
}

/** KaTeX's stylesheet offers each font in three formats. Every browser we serve takes the first. */
export function katexFonts(): Transform {
  return {
    name: 'katex-fonts',
    enforce: 'pre',
    transform: (css, id) =>
      /katex[^/]*\.css/.test(id) ? css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : undefined,
  };
}
