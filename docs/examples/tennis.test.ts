import { given, specDsl } from "jest-behaves";

type Player = "a" | "b";

class Game {
  private readonly points = { a: 0, b: 0 };

  point(player: Player): void {
    this.points[player]++;
  }

  get score(): string {
    const { a, b } = this.points;
    if (a === b && a >= 3) return "deuce";
    if (Math.max(a, b) <= 3) return [a, b].map((points) => [0, 15, 30, 40][points]).join("-");
    return `${Math.abs(a - b) > 1 ? "game" : "advantage"} ${a > b ? "a" : "b"}`;
  }
}

const game = given("game", () => new Game());

const { pointTo, pointsTo, scoreIs } = specDsl({
  contexts: {
    pointTo: (player: Player) => game().point(player),
    pointsTo(player: Player, points: number) {
      for (let point = 0; point < points; point++) game().point(player);
    },
  },
  expectations: {
    scoreIs: (score: string) => expect(game().score).toBe(score),
  },
});

describe("a game of tennis", () => {
  scoreIs("0-0");

  pointTo("a", () => {
    scoreIs("15-0");
    pointTo("b", () => scoreIs("15-15"));
  });

  pointsTo("a", 3, () => {
    scoreIs("40-0");
    pointTo("a", () => scoreIs("game a"));

    pointsTo("b", 3, () => {
      scoreIs("deuce");

      pointTo("b", () => {
        scoreIs("advantage b");
        pointTo("a", () => scoreIs("deuce"));
        pointTo("b", () => scoreIs("game b"));
      });
    });
  });
});
