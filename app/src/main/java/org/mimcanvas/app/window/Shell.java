package org.mimcanvas.app.window;

import javafx.stage.Stage;
import org.mimcanvas.app.storage.UserSettings;

/** The services of one window, which its tabs and commands share. */
record Shell(Stage stage, UserSettings settings, FileDialogs files, Alerts alerts, Notices notices) {}
