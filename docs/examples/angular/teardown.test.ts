import { fakeAsync, flush, TestBed, tick } from "@angular/core/testing";
import { given } from "jest-behaves";
import { Autosave } from "./autosave";

const autosave = given("autosave", () => TestBed.inject(Autosave), {
  // A teardown runs inside zone.js, as an `afterEach` hook does, so it may use `fakeAsync`.
  teardown: fakeAsync((service: Autosave) => {
    service.stop();
    flush();
  }),
});

it("saves every second", fakeAsync(() => {
  autosave().start();
  tick(3000);
  expect(autosave().saves()).toBe(3);
}));
