"use client";

import Link from "next/link";
import { useState } from "react";
import styles from "./search.module.css";

export function Search({ products }: { products: string[] }) {
  const [query, setQuery] = useState(localStorage.getItem("query") ?? "");
  const found = products.filter((name) => name.includes(query)).sort();
  return (
    <>
      <input aria-label="Search" value={query} onChange={(event) => setQuery(event.target.value)} />
      <ul className={styles.results}>
        {found.map((name) => (
          <li key={name}>
            <Link href={`/products/${name}`}>{name}</Link>
          </li>
        ))}
      </ul>
    </>
  );
}
