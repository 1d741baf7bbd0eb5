import { formats } from "messages:formats";
import { afterEach, expect, test } from "vitest";
import { compileMessage, parseMessage } from "../../scripts/messages/catalogue.mjs";
import { ENGLISH, setLanguage } from "../../web/src/messages/language";
import type { Term } from "../../web/src/messages/phrase";

afterEach(() => setLanguage(ENGLISH));

function translate(locale: string, sentences: string): void {
  setLanguage({ locale, messages: { formats: { sentences: compileMessage(parseMessage("test", sentences)) } } });
}

test("a message gives text for text, and keeps a cell as a part", () => {
  const text: string = formats.sentences({ first: "It's {1}.", second: "<b>" });
  expect(text).toBe("It's {1}. <b>");
  const cell = { cell: 10, text: "r2c2" };
  expect(formats.sentences({ first: "See", second: [cell] })).toContainEqual(cell);
});

test("the types know each message's arguments", () => {
  // @ts-expect-error An argument is missing.
  expect(() => formats.sentences({ first: "One." })).toThrow();
  // @ts-expect-error Text for a number.
  expect(() => formats.spelled({ count: "2" })).toThrow();
});

test("a translation chooses the order, the case of a term, and where a capital goes", () => {
  const row: Term<string> = { inForm: (form) => (form === "prepositional" ? "строке 3" : "строка 3") };
  translate("ru", "<capital>{second}</capital>: в <prepositional>{first}</prepositional>");
  expect(formats.sentences({ first: row, second: row })).toBe("Строка 3: в строке 3");
});

test("numbers and dates follow the language, and a missing message falls back on English", () => {
  expect(formats.hours({ hours: 1, minutes: 2, seconds: 3 })).toBe("1:02:03");
  translate("de", "{first} {second}");
  expect(formats.rating({ rating: 3 })).toBe("3,0");
  expect(formats.day({ date: new Date(2020, 4, 3) })).toBe("3. Mai");
});

test("a malformed message is named", () => {
  expect(() => parseMessage("menu.title", "{count, plural, one {#}}")).toThrow(/menu\.title/);
});
