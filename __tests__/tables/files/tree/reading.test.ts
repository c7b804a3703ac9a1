import { errorFrom, rowsIn } from "../reading";

const suite = { rows: "tests", name: "description" };

// prettier-ignore
where(["what", "name", "content", "options", "rows"], [
  ["YAML 1.2 scalars", "a.yaml", "- { a: no, b: 010, c: 2020-01-01, d: ~, e: 1:30, f: 0x10 }", {}, [{ a: "no", b: 10, c: "2020-01-01", d: null, e: "1:30", f: 16 }]],
  ["anchors and merge keys", "a.yml", "one: &base { a: 1, b: [2] }\ntwo: { <<: *base, a: 3 }", {}, [{ a: 1, b: [2] }, { a: 3, b: [2] }]],
  ["large integers whole", "a.yaml", "- { a: 9007199254740993, b: 9007199254740992 }", {}, [{ a: 9007199254740993n, b: 9007199254740992 }]],
  ["large integers in other bases", "a.yaml", "- { a: 0x20000000000001, b: 0o400000000000000001 }", {}, [{ a: 9007199254740993n, b: 9007199254740993n }]],
  ["large integers whole", "a.json", '[{ "a": [-9007199254740993], "b": "9007199254740993" }]', {}, [{ a: [-9007199254740993n], b: "9007199254740993" }]],
  ["numeric names in written order", "a.yaml", "b: { n: 1 }\n2: { n: 2 }\n1: { n: 3 }", {}, [{ n: 1 }, { n: 2 }, { n: 3 }]],
  ["numeric names in written order", "a.json", '{ "2": { "n": 1 }, "1": { "n": 2 } }', {}, [{ n: 1 }, { n: 2 }]],
  ["long numeric names in written order", "a.yaml", "20: { n: 1 }\n10: { n: 2 }", {}, [{ n: 1 }, { n: 2 }]],
  ["names that would be one number", "a.yaml", "1.1: { n: 1 }\n1.10: { n: 2 }", {}, [{ n: 1 }, { n: 2 }]],
  ["past an empty document", "a.yaml", "---\n---\n- n: 1\n---\n", {}, [{ n: 1 }]],
  ["many brackets that are not nested", "a.json", JSON.stringify([{ a: "[".repeat(300), b: Array(300).fill([{}]) }]), { fields: ["a"] }, [{ a: "[".repeat(300) }]],
  ["past a group's marks", "a.yaml", "$name: all\ng:\n  $skip: true\n  one: { n: 1, $ref: x, e: {} }", { fields: ["n"] }, [{ n: 1 }]],
  ["a suite's data that is named nearly like its key", "a.yaml", "- tests: [{ test: 1, texts: [{}] }]", { rows: "tests", fields: ["test", "texts"] }, [{ test: 1, texts: [{}] }]],
  ["a marked document", "a.yaml", "\ufeff%YAML 1.2\r\n---\r\n- a: |\r\n    x\r\n...\r\n", {}, [{ a: "x\n" }]],
  ["UTF-16", "a.json", Buffer.from('\ufeff[{ "a": "é" }]', "utf16le"), {}, [{ a: "é" }]],
  ["colons and quotes in text", "a.json", '[{ "a:\\"": "b\\\\", "c": ":" }]', {}, [{ 'a:"': "b\\", c: ":" }]],
  ["a case a line", "a.jsonl", '{ "a": 1 }\r\n\r\n{ "a": 2 }', {}, [{ a: 1 }, { a: 2 }]],
  ["nested groups", "a.yaml", "one: { n: 1 }\nmore:\n  deeper:\n    two: { n: 2 }", {}, [{ n: 1 }, { n: 2 }]],
  ["cases that hold only mappings", "a.yaml", "g:\n  one: { in: { a: 1 }, out: {} }", { fields: ["in", "out"] }, [{ in: { a: 1 }, out: {} }]],
  ["the named fields only", "a.yaml", "- { a: 1, note: x, $name: one }", { fields: ["a"] }, [{ a: 1 }]],
  ["past other mappings", "a.yaml", "one: { a: 1, b: { a: 1, b: 2 }, meta: { a: 3 } }", { fields: ["a", "b"] }, [{ a: 1, b: { a: 1, b: 2 } }]],
  ["conversions", "a.yaml", "- { n: '1.5', b: 'TRUE', s: ~, f: [1] }", { fields: { n: "number", b: "boolean", s: "string", f: String } }, [{ n: 1.5, b: true, s: null, f: "1" }]],
  ["a suite, with inherited fields", "a.yaml", "- { description: g, max: 2, tests: [{ n: 1 }, { n: 2, max: 3 }] }", suite, [{ max: 2, n: 1 }, { max: 3, n: 2 }]],
  ["a suite with two keys", "a.yaml", "v: 1\ngroups: [{ cases: { one: { n: 1 } } }]", { rows: ["groups", "cases"] }, [{ v: 1, n: 1 }]],
]).it("reads :what from :name", ({ name, content, options, rows }) => {
  expect(rowsIn(name, content, options)).toStrictEqual(rows);
});

where
  .product({ name: ["a.yaml", "a.json"], options: [{}, { fields: ["__proto__"] }] })
  .it("takes __proto__ for a key", ({ name, options }) => {
    const [row] = rowsIn(name, '{ "__proto__": { "__proto__": [{ "__proto__": 1 }] } }', options);
    expect(JSON.stringify(row)).toBe('{"__proto__":[{"__proto__":1}]}');
  });

// prettier-ignore
where(["name", "content", "options", "message"], [
  ["a.yaml", "one: { n: 1 }\none: { n: 2 }", {}, 'a.yaml:2: The key "one" is repeated'],
  ["a.json", '[{ "n": 1,\n"n": 2 }]', {}, 'a.json:2: The key "n" is repeated'],
  ["a.jsonl", '{ "n": 1 }\n\n{ "n": { "a": 1, "\\u0061": 2 } }', {}, 'a.jsonl:3: The key "a" is repeated'],
  ["a.yaml", "- n: 1\n- n: [\n", {}, "a.yaml:2: This is not valid YAML: "],
  ["a.yaml", "- a:\u00a01\n  b: 2", {}, "a.yaml:1: This is not valid YAML: this line has a no-break space where YAML needs a plain one."],
  ["a.yaml", "a: { n: 1 }\nb: { n: 2 }\nb: { n: 3 }", {}, 'a.yaml:3: The key "b" is repeated'],
  ["a.json", '[{ "a": "\\"", "n": 1,\n"n": 2 }]', {}, 'a.json:2: The key "n" is repeated'],
  ["a.json", '[{ "a": "\\\\", "n": 1,\n"n": 2 }]', {}, 'a.json:2: The key "n" is repeated'],
  ["a.jsonl", '{ "n": 1 }\n\n{ "m": 1 }', { fields: ["n"] }, 'a.jsonl:3: This case lacks the field "n". Add it'],
  ["a.yaml", "- n: 1\n- ~", {}, "a.yaml:2: This case must be a mapping of fields, but is null."],
  ["a.yaml", "- n: 1\n- { n: 2, $skip: 3 }", { fields: ["n"] }, "Row 2 (a.yaml:2) has 3 as its $skip."],
  ["a.yaml", "- &a { n: 1, m: &b { n: x } }\n- *b", { fields: { n: "number" } }, 'a.yaml:1: The field "n" holds "x"'],
  ["a.yaml", "- n: !!js/function x", {}, "a.yaml:1: This is not valid YAML: "],
  ["a.yaml", "- n: 1\n---\n- n: 2", {}, "a.yaml:3: A second YAML document starts here."],
  ["a.yaml", "- &loop\n  n: *loop", {}, "a.yaml:2: The alias *loop is inside its own anchor"],
  ["a.json", '[\n{ "n": 1 },\n]', {}, 'a.json:2: This is not valid JSON: value expected at "]". Remove the comma before it.'],
  ["a.json", "[\n// note\n]", {}, "JSON has no comments; YAML does."],
  ["a.json", '{ "n": 1 }\n{ "n": 2 }', {}, "or each on its own line of a .jsonl file."],
  ["a.jsonl", '{ "n": 1 }\n{ "n":', {}, "a.jsonl:2: This is not valid JSON"],
  ["a.yaml", "# nothing\n", {}, "a.yaml:1: The file has no cases"],
  ["a.json", "{}", {}, "a.json:1: The file has no cases"],
  ["a.json", " \n", {}, "a.json:1: The file has no cases"],
  ["a.yaml", "text", {}, 'a.yaml:1: The file must hold a list of cases, or a mapping from names to cases, but holds "text".'],
  ["a.yaml", "- n: 1\n- 2", {}, "a.yaml:2: This case must be a mapping of fields, but is 2."],
  ["a.yaml", "version: 2\ntests:\n  - n: 1", {}, 'rows: "tests"'],
  ["a.yaml", "one: { n: 1, text: a }\ntwo: { n: 2, txet: b }", { fields: ["n", "text"] }, 'a.yaml:2: The case "two" lacks the field "text". Is "txet" meant to be it?'],
  ["a.yaml", "one:\n  n: 1\n  txet: a", { fields: ["n", "text"] }, 'a.yaml:3: The case "one" lacks the field "text". Is "txet" meant to be it?'],
  ["a.json", '[{ "n": 1 },\n{}]', { fields: ["n"] }, 'a.json:2: This case lacks the field "n".'],
  ["a.yaml", "- a: 1\n  n: 007", { fields: { n: "string" } }, 'a.yaml:2: The field "n" holds 7, which is no text. Put it in quotes.'],
  ["a.yaml", "- n: [1]", { fields: { n: "number" } }, 'a.yaml:1: The field "n" holds [1], which is no number.'],
  ["a.yaml", "- n: 1", { fields: { n: "boolean" } }, 'a.yaml:1: The field "n" holds 1, which is no boolean.'],
  ["a.yaml", "one: { in: { n: 1 }, out: { n: 2 } }", {}, "a.yaml:1: Each entry holds only mappings, so it may be a case or a group. Name the fields"],
  ["a.yaml", "one: { n: 1 }\ngroup:\n  n: { n: 2 }\n  m: { n: 3 }", {}, 'a.yaml:2: The entry "group" may be a case, or a group'],
  ["a.yaml", "one:\n  n: 1\n  two:\n    n: 2", { fields: ["n"] }, 'a.yaml:3: "two" seems to be a case inside another case.'],
  ["a.yaml", "one:\n  n: 1\n  group:\n    two: { n: 2 }", { fields: ["n"] }, 'a.yaml:3: "group" seems to be a case inside another case.'],
  ["a.yaml", "one: { n: 1 }\ntwo: {}", {}, 'a.yaml:2: The entry "two" is empty.'],
  ["a.yaml", "one: { n: 1 }\ngroup:\n  two: { m: 2 }", {}, 'a.yaml:3: The entry "two" has none of the fields "n"'],
  ["a.yaml", "one: { n: 1 }\ngroup:\n  two: { n: 2 }\n  stray: 3", { fields: ["n"] }, 'a.yaml:4: The entry "stray" must be a mapping of fields'],
  ["a.yaml", "- n: 1\n- { n: 2, $skp: true }", { fields: ["n"] }, '(a.yaml:2) has the field "$skp"'],
  ["a.yaml", "g:\n  $onyl: true\n  one: { n: 1 }", { fields: ["n"] }, '(a.yaml:1) has the field "$onyl"'],
  ["a.yaml", "- n: 1", { rows: "tests" }, 'a.yaml:1: Nothing at the top of the file has the key "tests".'],
  ["a.yaml", "- tests: [{ n: 1 }]\n- test: [{ n: 2 }]", { rows: "tests" }, 'a.yaml:2: The key "test" seems to hold cases. Did you mean "tests"?'],
  ["a.yaml", "- a: 1\n  tests: 2", { rows: "tests" }, 'a.yaml:2: The key "tests" must hold cases, but holds 2.'],
  ["a.yaml", "- tests: []", { rows: "tests" }, "a.yaml:1: The file has no cases"],
  ["a.yaml", "- n: 1", { name: "title" }, 'a.yaml:1: No case or group has the field "title".'],
  ["a.yaml", "- title: [1]", { name: "title" }, 'a.yaml:1: The field "title" holds [1], which is no name.'],
]).it("refuses: :message", ({ name, content, options, message }) => {
  expect(errorFrom(name, content, options)).toContain(message);
});
