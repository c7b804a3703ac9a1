import "@testing-library/jest-dom";
import type {} from "jest-behaves/setup";
