import type { JSX } from 'preact';
import { needsStylesheet } from '../../browser/stylesheet.ts';
import { Projector, type ProjectorProps } from '../../present/Projector.tsx';
import sheet from './slides.css?url';

needsStylesheet(sheet);

/** A projector whose slide scrolls when it is taller than the screen. */
export function SlideShow({ children, ...props }: ProjectorProps): JSX.Element {
  return (
    <Projector {...props}>
      <div class="slide" tabIndex={0} role="group" aria-label={props.place}>
        {children}
      </div>
    </Projector>
  );
}
