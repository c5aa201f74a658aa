package org.colonnade.plugin.host;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bimserver.Authenticator;
import org.bimserver.BimServer;
import org.bimserver.BimserverDatabaseException;
import org.bimserver.database.DatabaseSession;
import org.bimserver.database.OldQuery;
import org.bimserver.database.OperationType;
import org.bimserver.interfaces.objects.SUserType;
import org.bimserver.models.store.ObjectState;
import org.bimserver.models.store.ServerState;
import org.bimserver.models.store.User;
import org.bimserver.models.store.UserType;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.AdminInterface;
import org.bimserver.shared.interfaces.ServiceInterface;

/** The users of a started server, read and changed in its database without a login. */
public final class Accounts {
    private static final int SALT_BYTES = 32;

    private final BimServer server;
    private final String siteAddress;

    Accounts(BimServer server, String siteAddress) {
        this.server = server;
        this.siteAddress = siteAddress;
    }

    /** The oldest administrator's user name; none in a new home. */
    public Optional<String> administrator() throws IOException {
        return users().stream()
                .filter(Accounts::isAdministrator)
                .min(Comparator.comparing(User::getOid))
                .map(User::getUsername);
    }

    public boolean hasUser(String name) throws IOException {
        return user(name).isPresent();
    }

    /** Makes the user an administrator with this password. Whoever owns the home folder may do that. */
    public void setAdministrator(String name, String password) throws IOException, ServiceException {
        if (server.getServerInfo().getServerState() == ServerState.NOT_SETUP) {
            server.getService(AdminInterface.class)
                    .setup(siteAddress, "Colonnade", "Column design", "", "Administrator", name, password);
            return;
        }
        Optional<User> known = user(name);
        if (known.isEmpty()) {
            server.getService(ServiceInterface.class)
                    .addUserWithPassword(name, password, "Administrator", SUserType.ADMIN, false, "");
            return;
        }
        try (DatabaseSession session = server.getDatabase().createSession(OperationType.READ_WRITE)) {
            User user = session.get(known.get().getOid(), OldQuery.getDefault());
            byte[] salt = new byte[SALT_BYTES];
            new SecureRandom().nextBytes(salt);
            user.setPasswordSalt(salt);
            user.setPasswordHash(new Authenticator().createHash(password, salt));
            user.setUserType(UserType.ADMIN);
            user.setState(ObjectState.ACTIVE);
            session.store(user);
            session.commit();
        } catch (BimserverDatabaseException e) {
            throw new IOException("the password cannot be stored: " + e.getMessage(), e);
        }
    }

    long oidOfAdministrator(String name) throws IOException, UserException {
        return user(name)
                .filter(Accounts::isAdministrator)
                .orElseThrow(() -> new UserException(name + " is not an administrator"))
                .getOid();
    }

    private Optional<User> user(String name) throws IOException {
        return users().stream()
                .filter(user -> user.getUsername().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    private List<User> users() throws IOException {
        try (DatabaseSession session = server.getDatabase().createSession(OperationType.READ_ONLY)) {
            return List.copyOf(session.getAll(User.class));
        } catch (BimserverDatabaseException e) {
            throw new IOException("the users cannot be read: " + e.getMessage(), e);
        }
    }

    private static boolean isAdministrator(User user) {
        return user.getUserType() == UserType.ADMIN && user.getState() == ObjectState.ACTIVE;
    }
}
