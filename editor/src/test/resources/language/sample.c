#include <stdio.h>
#define TWICE(x) \
    ((x) + (x))

/*
 * A brace { in a comment.
 */
struct point {
    int x,
        y;
};

enum color {
    RED,
    GREEN
};

static int table[][2] = {
    {1, 2},
    {3,
     4},
};

static int
count(const char *text,
      int limit)
{
    int total = limit +
        1;
    if (text)
        if (limit > '}')
            total++;
        else
            total--;
    else if (limit &&
             total) {
        puts("{");
    } else {
#ifdef LOUD
        puts("no");
#endif
        goto done;
    }
    switch (total) {
    case 1:
    case 2: {
        break;
    }
    default:
        total = 0;
    }
    do {
        total--;
    } while (total);
    while (total)
    {
        total--;
    }
done:
    return total;
}
