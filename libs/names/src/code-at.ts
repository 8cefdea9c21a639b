/**
 * `text.charCodeAt(at)`, for a loop that is run millions of times. V8 has many kinds of string, and where it has met
 * more than four it looks the method up anew for each character, which doubles the time that folding takes.
 */
export const codeAt = (text: string, at: number) => String.prototype.charCodeAt.call(text, at);
