import { testEqualitiesInJest } from "../equalities-in-jest";

testEqualitiesInJest();
