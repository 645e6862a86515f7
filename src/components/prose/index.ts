// What an MDX page can use without importing it. One line each.
export { default as Callout } from './Callout.astro';
export { default as Choice } from './Choice.astro';
export { default as Computed } from './Computed.astro';
export { default as Concept } from './Concept.astro';
export { default as Embed } from './Embed.astro';
export { default as Example } from './Example.astro';
export { default as Guess } from '../guess/Guess.astro';
export { default as a } from './Link.astro';
export { default as Money } from './Money.astro';
export { default as Sheet } from './Sheet.astro';
export { default as table } from './Table.astro';
export { default as Term } from './Term.astro';
export { default as Tex } from './Tex.astro';
export { default as Value } from './Value.astro';
