import { needsStylesheet } from '../browser/stylesheet.ts';
import sheet from './question.css?url';

needsStylesheet(sheet);
