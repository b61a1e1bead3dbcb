/** `text` on one line, with every character that could steer a terminal or hide other text written as an escape. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

const LONGEST_EXCERPT = 80;

/** A piece of the user's code, fit to stand in a message. */
export function excerpt(code: string): string {
  const characters = Array.from(code.replace(/\s*[\r\n]\s*/g, ' '));
  return printable(
    characters.length > LONGEST_EXCERPT
      ? `${characters.slice(0, LONGEST_EXCERPT - 1).join('')}…`
      : characters.join(''),
  );
}
