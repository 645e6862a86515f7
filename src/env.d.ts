declare namespace App {
  interface Locals {
    /** The ids of the examples so far on the page being built. */
    exampleIds?: Set<string>;
  }
}
