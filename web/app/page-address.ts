/** This page's address without its fragment, which holds a problem or names a lesson. */
export const pageAddress = (): string => location.href.replace(/#.*/s, "");
