/** Names the saved copy's cache, and the channel that reports its progress. Several copies may share a host. */
export const copyName = (scope: string): string => `compound-notebook ${scope}`;
