package it.leggio.model;

import static it.leggio.model.Inherited.number;

import org.jspecify.annotations.Nullable;

/** Sampling frequency in kHz, bits per sample, and bit rate in kbit/s. */
public record AudioMetrics(
        @Nullable Double samplingFrequency,
        @Nullable Integer bitsPerSample,
        @Nullable Integer bitRate) {
    /** Sound has a depth or a bit rate, so a file that states either takes neither from its group. */
    AudioMetrics over(AudioMetrics group) {
        AudioMetrics stated = bitsPerSample == null && bitRate == null ? group : this;
        return new AudioMetrics(
                number(samplingFrequency, group.samplingFrequency), stated.bitsPerSample, stated.bitRate);
    }
}
