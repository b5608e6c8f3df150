package org.mapremix.generator.texture;

import java.util.List;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;

/** The centres that k-means finds among some points. The same points give the same centres. */
record Clusters(List<double[]> centres) {
  private static final int MOST_ROUNDS = 30;

  /** At most {@code count} clusters, of at least one point. */
  static Clusters of(List<double[]> points, int count) {
    List<DoublePoint> all = points.stream().map(DoublePoint::new).toList();
    int most = (int) all.stream().distinct().limit(count).count();
    return new Clusters(
        new KMeansPlusPlusClusterer<DoublePoint>(
                most, MOST_ROUNDS, new EuclideanDistance(), new Well19937c(0))
            .cluster(all).stream().map(cluster -> cluster.getCenter().getPoint()).toList());
  }

  /** The index of the nearest centre. */
  int nearest(double[] point) {
    int nearest = 0;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < centres.size(); i++) {
      double[] centre = centres.get(i);
      double squares = 0;
      for (int j = 0; j < point.length; j++) {
        squares += (point[j] - centre[j]) * (point[j] - centre[j]);
      }
      if (squares < least) {
        least = squares;
        nearest = i;
      }
    }
    return nearest;
  }
}
