// The yardstick for networks: one plain Dijkstra, with a binary heap on flat arrays.
// Reads "stops legs source" and then "from to length" for each leg. Prints the longest trip, and the median seconds.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <numeric>
#include <queue>
#include <vector>

int main(int argc, char** argv) {
    std::FILE* file = argc == 2 ? std::fopen(argv[1], "r") : nullptr;
    int stops, legs, source;
    if (!file || std::fscanf(file, "%d %d %d", &stops, &legs, &source) != 3) return 1;

    std::vector<int> from(legs), to(legs), first(stops + 1), head(2 * legs);
    std::vector<double> length(legs), weight(2 * legs), distance, seconds;
    for (int leg = 0; leg < legs; leg++) {
        if (std::fscanf(file, "%d %d %lf", &from[leg], &to[leg], &length[leg]) != 3) return 1;
        first[from[leg]]++, first[to[leg]]++;
    }
    std::partial_sum(first.begin(), first.end(), first.begin());
    for (int leg = 0; leg < legs; leg++) {
        int forward = --first[from[leg]], backward = --first[to[leg]];
        head[forward] = to[leg], head[backward] = from[leg];
        weight[forward] = weight[backward] = length[leg];
    }

    using Entry = std::pair<double, int>;
    for (int run = 0; run < 21; run++) {
        auto start = std::chrono::steady_clock::now();
        distance.assign(stops, INFINITY);
        std::priority_queue<Entry, std::vector<Entry>, std::greater<Entry>> heap;
        heap.emplace(distance[source] = 0, source);
        while (!heap.empty()) {
            auto [spent, stop] = heap.top();
            heap.pop();
            if (spent > distance[stop]) continue;
            for (int arc = first[stop]; arc < first[stop + 1]; arc++)
                if (spent + weight[arc] < distance[head[arc]])
                    heap.emplace(distance[head[arc]] = spent + weight[arc], head[arc]);
        }
        seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::sort(seconds.begin(), seconds.end());
    std::printf("%.17g %.9f\n", *std::max_element(distance.begin(), distance.end()), seconds[seconds.size() / 2]);
}
