import { Component, signal } from "@angular/core";

@Component({
  selector: "app-counter",
  template: `<button (click)="increment()">Count: {{ count() }}</button>`,
})
export class Counter {
  readonly count = signal(0);

  increment() {
    this.count.update((count) => count + 1);
  }
}
