package it.leggio.model;

import static it.leggio.model.Inherited.number;
import static it.leggio.model.Inherited.text;

import org.jspecify.annotations.Nullable;

/** Frame size such as {@code 720x576}, aspect ratio, and frames per second. */
public record VideoMetrics(
        String size, String aspectRatio, @Nullable Double frameRate) {
    VideoMetrics over(VideoMetrics group) {
        return new VideoMetrics(
                text(size, group.size), text(aspectRatio, group.aspectRatio), number(frameRate, group.frameRate));
    }
}
