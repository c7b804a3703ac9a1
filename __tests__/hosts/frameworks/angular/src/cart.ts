import { Component, computed, inject, Injectable, InjectionToken, signal } from "@angular/core";

export const CURRENCY = new InjectionToken("currency", { factory: () => "EUR" });

@Injectable({ providedIn: "root" })
export class Cart {
  readonly prices = signal<number[]>([]);
  readonly total = computed(() => this.prices().reduce((sum, price) => sum + price, 0));

  add(price: number) {
    this.prices.update((prices) => [...prices, price]);
  }

  addLater(price: number) {
    setTimeout(() => this.add(price), 500);
  }
}

@Component({
  selector: "app-cart",
  template: `<output>{{ cart.total() }} {{ currency }}</output
    ><button (click)="cart.add(3)">Add tea</button>`,
})
export class CartComponent {
  readonly cart = inject(Cart);
  readonly currency = inject(CURRENCY);
}
