// The yardstick for reading: one thread parses a CSV file of x,y rows with std::from_chars, and sums the legs.
#include <charconv>
#include <cmath>
#include <cstdio>
#include <cstring>

int main(int argc, char** argv) {
    std::FILE* file = argc == 2 ? std::fopen(argv[1], "rb") : nullptr;
    char header[64];
    if (!file || !std::fgets(header, sizeof header, file)) return 1;

    static char buffer[1 << 18];
    double length = 0, lastX = 0, lastY = 0;
    long rows = 0;
    for (std::size_t held = 0, got; (got = std::fread(buffer + held, 1, sizeof buffer - held, file)) > 0;) {
        const char *at = buffer, *full = buffer + held + got, *end = full;
        while (end > buffer && end[-1] != '\n') end--;
        while (at < end) {
            double x = 0, y = 0;
            at = std::from_chars(at, end, x).ptr + 1;
            at = std::from_chars(at, end, y).ptr + 1;
            if (rows++) length += std::sqrt((x - lastX) * (x - lastX) + (y - lastY) * (y - lastY));
            lastX = x, lastY = y;
        }
        held = full - end;
        std::memmove(buffer, end, held);
    }
    std::printf("%ld %.17g\n", rows, length);
}
