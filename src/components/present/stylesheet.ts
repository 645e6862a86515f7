import { needsStylesheet } from '../browser/stylesheet.ts';
import sheet from './present.css?url';

needsStylesheet(sheet);
