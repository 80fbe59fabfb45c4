package dev.crossfoot.network.search;

/**
 * One of the two ways to settle a dispute over a link: its flow is at most {@code divide}, or above
 * it.
 *
 * @param link the link
 * @param low its lower bound before the branch
 * @param high its upper bound before the branch
 * @param divide the greatest flow of the lower side
 * @param upper whether this is the upper side
 * @param isLast whether the other side has been searched
 */
record Branch(int link, int low, int high, int divide, boolean upper, boolean isLast) {
  /**
   * Divides between the link's least and greatest copy. Takes the side on which {@code flow} lies
   * if {@code towards} is set, and else the other.
   */
  static Branch first(LinkedCirculation network, int link, boolean towards, int flow) {
    int divide = (int) (((long) network.least(link) + network.most(link)) / 2);
    return new Branch(
        link, network.low(link), network.high(link), divide, (flow > divide) == towards, false);
  }

  Branch otherSide() {
    return new Branch(link, low, high, divide, !upper, true);
  }

  void lock(LinkedCirculation network) {
    network.setBounds(link, upper ? divide + 1 : low, upper ? high : divide);
  }

  void unlock(LinkedCirculation network) {
    network.setBounds(link, low, high);
  }
}
