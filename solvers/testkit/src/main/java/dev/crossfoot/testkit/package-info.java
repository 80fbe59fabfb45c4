/**
 * The contract that every solver must keep, as JUnit tests, and the seeded tables that they use.
 */
@NullMarked
package dev.crossfoot.testkit;

import org.jspecify.annotations.NullMarked;
