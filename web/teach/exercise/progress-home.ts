/** Where progress is stored. Only the app names a place: an embed leaves its host's storage alone. */
export const progressHome: { open?: () => Storage } = {};
