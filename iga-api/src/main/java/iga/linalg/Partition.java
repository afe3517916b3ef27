package iga.linalg;

import java.util.Arrays;

/** The numbers below some size, in classes that can be merged (union-find). Each class is named by its least member. */
public final class Partition {
    private final int[] parents;

    public Partition(int size) {
        parents = new int[size];
        Arrays.setAll(parents, n -> n);
    }

    /** The least member of a number's class. */
    public int least(int number) {
        int n = number;
        while (parents[n] != n) {
            parents[n] = parents[parents[n]];
            n = parents[n];
        }
        return n;
    }

    public void merge(int one, int other) {
        int a = least(one);
        int b = least(other);
        parents[Math.max(a, b)] = Math.min(a, b);
    }
}
