package dev.cleave.engine.request;

import java.io.Serializable;

/**
 * One thing that is wrong with a request.
 *
 * @param setting the key, as in the YAML
 */
public record SettingFault(String setting, String message) implements Serializable {}
