"""Draws speed-ups as bars on a logarithmic scale, in SVG."""
import math

LEFT, DECADE, ROW, TOP = 150, 110, 30, 46
SERIES = (("value alone", "#2166ac"), ("with certificate and check", "#e08214"))


def draw(rows: list[tuple[str, float, float]]) -> str:
    """Each row is a name and two speed-ups. Bars start at 1, so a loss points left."""
    logs = [math.log10(ratio) for _, *ratios in rows for ratio in ratios]
    low, high = min(-1, math.floor(min(logs))), max(1, math.ceil(max(logs)))
    width, bottom = LEFT + (high - low) * DECADE + 50, TOP + ROW * len(rows)

    def x(ratio: float) -> float:
        return round(LEFT + (math.log10(ratio) - low) * DECADE, 1)

    parts = [f'<rect width="{width}" height="{bottom + 44}" fill="white"/>']
    for power in range(low, high + 1):
        at = x(10.0**power)
        parts.append(f'<path d="M{at} {TOP - 6}V{bottom}" stroke="{"#333" if power == 0 else "#ddd"}"/>')
        parts.append(f'<text x="{at}" y="{bottom + 16}" text-anchor="middle">{10.0**power:g}</text>')
    parts.append(f'<text x="{width / 2}" y="{bottom + 36}" text-anchor="middle">times the fastest peer\'s speed</text>')
    for series, (label, colour) in enumerate(SERIES):
        parts.append(f'<rect x="{LEFT + 120 * series}" y="14" width="11" height="11" fill="{colour}"/>')
        parts.append(f'<text x="{LEFT + 120 * series + 16}" y="24">{label}</text>')
    for index, (name, *ratios) in enumerate(rows):
        y = TOP + ROW * index
        parts.append(f'<text x="{LEFT - 8}" y="{y + 16}" text-anchor="end">{name}</text>')
        for series, (ratio, (_, colour)) in enumerate(zip(ratios, SERIES)):
            start, end = sorted((x(1), x(ratio)))
            parts.append(f'<rect x="{start}" y="{y + 12 * series}" width="{end - start:.1f}" height="11" fill="{colour}"/>')
            parts.append(f'<text x="{end + 4}" y="{y + 12 * series + 10}" font-size="10">{ratio:.{0 if ratio >= 10 else 1}f}</text>')
    head = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {bottom + 44}" width="{width}"'
    return "\n".join([f'{head} font-family="sans-serif" font-size="12">', *parts, "</svg>\n"])
