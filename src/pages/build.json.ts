import type { APIRoute } from 'astro';
import { sitePath } from '../components/browser/paths.ts';

/** Tells the `compound-notebook` command which folder this build was made for. */
export const GET: APIRoute = () => Response.json({ base: sitePath('/') });
