package dev.crossfoot.spi;

/**
 * A solver that only improves {@link Search#best}, and is run only when there is one. It is a
 * service of its own, and follows any solver that balances a table without bounding its error.
 */
public interface Minimizer extends Solver {}
