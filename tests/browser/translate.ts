/**
 * Runs in the page. As Chrome does, it joins neighbouring text nodes and swaps each for two nested `font`s, now
 * and whenever text appears. Its language is English between ‹ and ›.
 */
function keepTranslating(everything) {
  const skipped = `font, script, style, textarea, noscript${everything ? '' : ', [translate="no"]'}`;
  function pass() {
    document.body.normalize();
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!/[^\s\u200b]/.test(text.data) || text.parentElement.closest(skipped)) continue;
      const [outer, inner] = [document.createElement('font'), document.createElement('font')];
      inner.textContent = `‹${text.data}›`;
      outer.append(inner);
      text.replaceWith(outer);
    }
    observer.takeRecords();
  }
  let timer;
  const observer = new MutationObserver(() => (clearTimeout(timer), (timer = setTimeout(pass))));
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  pass();
}

/** `everything` is a translator that ignores `translate="no"`. */
export const translate = (page, { everything = false } = {}) => page.evaluate(keepTranslating, everything);

/** What an element says, in English, whether or not it has been translated. */
export const wordsOf = async (locator) => (await locator.textContent()).replace(/[‹›]/g, '');
