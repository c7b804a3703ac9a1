import { Project } from "../support/project";

it("is built when it is installed from a git URL, and loads without Jest", () => {
  const loaded = new Project().exec(["-p", "require('jest-behaves/shared').anIterable.name"]);
  expect(loaded).toMatchObject({ status: 0, stdout: "an iterable\n" });
});
