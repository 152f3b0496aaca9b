/**
 * Sentences to start from, for each built-in grammar. A star marks one that it rejects.
 * @type {Map<string, string[]>}
 */
export const examples = new Map([
  [
    "german",
    [
      "Den Roman hat der Mann gestern gelesen.",
      "Sie glaubt, dass ihm das Buch niemand geben will.",
      "*Der Lehrer hilft den Mann.",
      "*Gestern der Lehrer hat das Buch gelesen.",
    ],
  ],
  ["fragment", []],
  ["copy", []],
  ["dutch", []],
  ["english", []],
  ["english-wide", ["The committee that she chairs approved the plan on Monday."]],
]);
