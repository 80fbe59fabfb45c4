package dev.crossfoot.network;

/**
 * One strand of an arc, as an edge of {@link MultipleNetwork#graph}.
 *
 * @param arc the arc
 * @param index which of its strands, from 0; an ordinary arc has only strand 0
 * @param cost the whole arc's cost
 */
public record Strand(Arc arc, int index, long cost) {
  /** {@return the vertex that this strand leaves} */
  public String tail() {
    return arc.tail(index);
  }

  /** {@return the vertex that this strand enters} */
  public String head() {
    return arc.head(index);
  }
}
