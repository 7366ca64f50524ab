export const inWords = (code: string): string => code.replace(/[-_/]/g, ' ');
export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
