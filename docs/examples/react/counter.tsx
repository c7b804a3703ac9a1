import { useState } from "react";

export function useCounter(step: number) {
  const [count, setCount] = useState(0);
  return { count, increment: () => setCount(count + step) };
}

export function Counter({ step }: { step: number }) {
  const { count, increment } = useCounter(step);
  return <button onClick={increment}>Count: {count}</button>;
}
