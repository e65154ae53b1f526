package it.leggio.model;

import static it.leggio.model.Inherited.number;

import org.jspecify.annotations.Nullable;

/** Sampling frequency in kHz, bits per sample, and bit rate in kbit/s. */
public record AudioMetrics(
        @Nullable Double samplingFrequency,
        @Nullable Integer bitsPerSample,
        @Nullable Integer bitRate) {
    AudioMetrics over(AudioMetrics group) {
        return new AudioMetrics(
                number(samplingFrequency, group.samplingFrequency),
                number(bitsPerSample, group.bitsPerSample),
                number(bitRate, group.bitRate));
    }
}
