package org.mapremix.generator.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.layout.Way;

/** Joins the separate parts of the network wherever no open sea lies between them. */
final class Joiner {
  private Joiner() {}

  static void join(RoadWorks works, RoadClass roadClass) {
    RoadNetwork network = works.network();
    List<Integer> stranded = new ArrayList<>();
    for (boolean joining = true; joining; ) {
      List<List<Integer>> parts = parts(network, stranded);
      joining = parts.size() > 1;
      int known = network.nodes();
      for (List<Integer> part : parts.subList(0, Math.max(0, parts.size() - 1))) {
        if (isUnchanged(network, part, known) && !joinToAnother(works, part, roadClass)) {
          stranded.add(part.get(0));
        }
      }
    }
  }

  /** The nodes of each part that may yet be joined, the smallest part first. */
  private static List<List<Integer>> parts(RoadNetwork network, List<Integer> stranded) {
    Map<Integer, List<Integer>> parts = new TreeMap<>();
    for (int node = 0; node < network.nodes(); node++) {
      parts.computeIfAbsent(network.component(node), key -> new ArrayList<>()).add(node);
    }
    stranded.forEach(node -> parts.remove(network.component(node)));
    return parts.values().stream().sorted(Comparator.comparingInt(List::size)).toList();
  }

  /** Whether no road built since there were {@code known} nodes touches a part. */
  private static boolean isUnchanged(RoadNetwork network, List<Integer> part, int known) {
    int own = network.component(part.get(0));
    for (int node = known; node < network.nodes(); node++) {
      if (network.component(node) == own) {
        return false;
      }
    }
    return true;
  }

  private static boolean joinToAnother(RoadWorks works, List<Integer> part, RoadClass roadClass) {
    RoadNetwork network = works.network();
    Lattice lattice = works.lattice();
    int own = network.component(part.get(0));
    List<Vec> starts =
        part.stream()
            .filter(node -> lattice.portal[lattice.square(network.place(node))] == node)
            .map(network::place)
            .toList();
    Optional<Route> route =
        works.find(
            RouteRequest.toRoad(
                starts, node -> network.component(node) != own, roadClass, Float.MAX_VALUE));
    if (route.isEmpty()) {
      return false;
    }
    works.build(route.get(), Way.of(roadClass));
    int reached = route.get().stops().get(route.get().stops().size() - 1).node();
    return network.component(reached) == network.component(own);
  }
}
