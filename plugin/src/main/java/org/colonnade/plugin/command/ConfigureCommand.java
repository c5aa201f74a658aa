package org.colonnade.plugin.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bimserver.interfaces.objects.SBooleanType;
import org.bimserver.interfaces.objects.SInternalServicePluginConfiguration;
import org.bimserver.interfaces.objects.SObjectDefinition;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.interfaces.objects.SParameter;
import org.bimserver.interfaces.objects.SParameterDefinition;
import org.bimserver.interfaces.objects.SStringType;
import org.bimserver.interfaces.objects.SType;
import org.bimserver.plugins.PluginConfiguration;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.PluginInterface;
import org.colonnade.api.InputRefusedException;
import org.colonnade.plugin.client.Services;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "configure", description = "Shows or changes this user's configuration of the plugin.")
final class ConfigureCommand extends ServerCommand {
    @Parameters(
            paramLabel = "KEY=VALUE",
            description = "Such as concrete=C30 or writeBack=false. No value means the default.")
    Map<String, String> changes = new LinkedHashMap<>();

    @Override
    int run(BimServerClientInterface client) throws InputRefusedException, ServiceException {
        SInternalServicePluginConfiguration configuration = new Services(client).requireConfiguration();
        PluginInterface plugins = client.getPluginInterface();
        SObjectType settings = plugins.getPluginSettings(configuration.getOid());
        for (Map.Entry<String, String> change : changes.entrySet()) {
            SParameter parameter = parameter(settings, change.getKey());
            if (change.getValue().isEmpty()) {
                reset(parameter, plugins.getPluginObjectDefinition(configuration.getPluginDescriptorId()));
            } else {
                set(parameter, change.getValue());
            }
        }
        if (!changes.isEmpty()) {
            plugins.setPluginSettings(configuration.getOid(), settings);
        }
        for (SParameter parameter : settings.getParameters()) {
            say(parameter.getIdentifier() + "="
                    + Objects.toString(new PluginConfiguration(settings).get(parameter.getIdentifier()), ""));
        }
        return Main.PASSED;
    }

    private static SParameter parameter(SObjectType settings, String key) throws InputRefusedException {
        return settings.getParameters().stream()
                .filter(parameter -> key.equalsIgnoreCase(parameter.getIdentifier()))
                .findFirst()
                .orElseThrow(() -> new InputRefusedException("unknown key '" + key + "'; there is "
                        + settings.getParameters().stream()
                                .map(SParameter::getIdentifier)
                                .collect(Collectors.joining(", "))));
    }

    private static void reset(SParameter parameter, SObjectDefinition definitions) throws InputRefusedException {
        SType usual = definitions.getParameters().stream()
                .filter(definition -> parameter.getIdentifier().equals(definition.getIdentifier()))
                .findFirst()
                .map(SParameterDefinition::getDefaultValue)
                .orElse(null);
        set(parameter, usual instanceof SBooleanType flag ? String.valueOf(flag.isValue()) : "");
    }

    private static void set(SParameter parameter, String value) throws InputRefusedException {
        if (!(parameter.getValue() instanceof SBooleanType flag)) {
            SStringType text = new SStringType();
            text.setValue(value);
            parameter.setValue(text);
        } else if (value.equals("true") || value.equals("false")) {
            flag.setValue(value.equals("true"));
        } else {
            throw new InputRefusedException(parameter.getIdentifier() + ": '" + value + "' is not true or false");
        }
    }
}
