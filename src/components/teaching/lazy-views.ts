import { lazy } from '../page/lazy.ts';

export const presenter = lazy(() => import('./Present.tsx'));
export const sharer = lazy(() => import('./Share.tsx'));
