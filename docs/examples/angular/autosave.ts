import { Injectable, signal } from "@angular/core";

@Injectable({ providedIn: "root" })
export class Autosave {
  readonly saves = signal(0);
  private timer?: ReturnType<typeof setInterval>;

  start() {
    this.timer = setInterval(() => this.save(), 1000);
  }

  /** Saves once more, a moment later. */
  stop() {
    clearInterval(this.timer);
    setTimeout(() => this.save(), 100);
  }

  private save() {
    this.saves.update((saves) => saves + 1);
  }
}
