interface Hosting {
  base: string;
  site?: string;
}

/** Where the site will be served: `BASE_PATH` is its folder, and `SITE_URL` its public address. */
export function hosting({ BASE_PATH, SITE_URL }: Record<string, string | undefined>): Hosting {
  const address = SITE_URL ? URL.parse(SITE_URL) : undefined;
  if (SITE_URL && !/^https?:$/.test(address?.protocol ?? ''))
    throw new Error(`SITE_URL must be a whole address, such as https://example.org, not “${SITE_URL}”.`);

  const path = BASE_PATH || address?.pathname || '';
  const folders = path.split('/').filter(Boolean);
  if (!folders.every((folder) => /^[\w~-][\w.~-]*$/.test(folder)))
    throw new Error(
      `The site’s folder (BASE_PATH) may hold only letters, digits and - _ . ~, as in /maths/notebook, not “${path}”.`,
    );
  return { base: ['', ...folders, ''].join('/'), site: address?.origin };
}
